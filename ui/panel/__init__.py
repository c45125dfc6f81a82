"""The dock panel and its hyetograph."""
