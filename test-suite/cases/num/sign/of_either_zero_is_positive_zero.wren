//@ rule: num.sign.zero
// A signum that copies the sign bit gives 1, -1 or -0 here.
var zeros = [0, -0]
System.print(zeros.map {|zero| zero.sign }.toList) //> [0, 0]
