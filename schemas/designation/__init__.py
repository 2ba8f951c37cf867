"""The designation grammar: what a bearing number says."""
