"""Our own merge of radar and gauges, and its uncertainty."""
