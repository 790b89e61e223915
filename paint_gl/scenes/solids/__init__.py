"""3D models: meshes, a camera, light and a Z-buffer."""
