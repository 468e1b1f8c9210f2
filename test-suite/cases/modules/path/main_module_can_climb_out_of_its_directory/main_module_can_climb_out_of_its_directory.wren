//@ rule: modules.path.relative
// The path leaves this test's folder and comes back in.
import "../main_module_can_climb_out_of_its_directory/mat" for Mat
System.print(Mat) //> welcome
