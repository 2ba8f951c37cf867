"""Works out the layout of a file that has no profile, and drafts one."""
