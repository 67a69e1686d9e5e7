// Half a brick and half a bed joint, cut at their planes of symmetry. Lengths in metres; x is the depth.
// Mesh it with: gmsh -2 joint.geo
depth = 0.24;
joint = 0.006;
course = 0.0385;

Point(1) = {0, 0, 0};      Point(2) = {depth, 0, 0};
Point(3) = {0, joint, 0};  Point(4) = {depth, joint, 0};
Point(5) = {0, course, 0}; Point(6) = {depth, course, 0};
Line(1) = {1, 2}; Line(2) = {3, 4}; Line(3) = {5, 6};
Line(4) = {1, 3}; Line(5) = {3, 5}; Line(6) = {2, 4}; Line(7) = {4, 6};
Curve Loop(1) = {1, 6, -2, -4}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 7, -3, -5}; Plane Surface(2) = {2};

// Fine at the outer face and at the joint, where the gradients are.
Transfinite Curve{1, 2, 3} = 24 Using Progression 1.2;
Transfinite Curve{4, 6} = 4;
Transfinite Curve{5, 7} = 6 Using Progression 1.6;
Transfinite Surface{1, 2};

Physical Surface("mortar") = {1};
Physical Surface("brick") = {2};
Physical Curve("outside") = {4, 5};
Physical Curve("inside") = {6, 7};
Physical Curve("cut-joint") = {1};
Physical Curve("cut-brick") = {3};
