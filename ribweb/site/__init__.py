"""What every page shares: security headers, limits, error pages, health and logs."""
