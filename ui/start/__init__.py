"""The panel's Start tab: from the user's files to a run."""
