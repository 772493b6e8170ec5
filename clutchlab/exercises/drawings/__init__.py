"""Drawings of the parts that several exercises show, one file for each part. Sizes are in mm."""
