"""Design rules, a module for each topic, shared by the assignments."""
