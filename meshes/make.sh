#!/bin/sh
# Makes the sample meshes from the .geo files beside it. Those in the repository are from Gmsh 4.8.4.
set -e
cd "$(dirname "$0")"
gmsh -v 2 -2 rectangle.geo -format msh22 -o rectangle.msh
gmsh -v 2 -2 rectangle.geo -format msh22 -save_topology -o rectangle-topology.msh
gmsh -v 2 -2 rectangle.geo -order 2 -format msh41 -bin -o rectangle-binary.msh
gmsh -v 2 -2 tube.geo -order 2 -format msh41 -o tube.msh
gmsh -v 2 -2 filled-tube.geo -order 2 -format msh41 -o filled-tube.msh
gmsh -v 2 -2 filled-tube.geo -order 2 -format msh22 -bin -o filled-tube-binary.msh
