"""What makes Jupyter safe for a beginner: the servers' settings, the kernel's protections, and saved widgets."""
