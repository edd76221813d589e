"""Classes: the roster, submissions, the dashboard, review and exports."""
