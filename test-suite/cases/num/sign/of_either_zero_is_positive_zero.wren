//@ rule: num.sign.zero
// A signum that copies the sign bit gives 1, -1 or -0 here.
var zeros = [0, -0]
for (zero in zeros) System.print(zero.sign)
//> 0
//> 0
