//@ rule: num.angle.argument-type
var point = {"x": 1, "y": 0}
System.print(point["y"].atan(point["x"])) //> 0
point["y"].atan(point) //! runtime error: x value must be a number.
