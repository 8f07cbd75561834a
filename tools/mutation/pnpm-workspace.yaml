# This file keeps the folder out of the workspace above it.
packages: []
