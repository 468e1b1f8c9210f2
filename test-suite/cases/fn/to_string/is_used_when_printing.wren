//@ rule: fn.to-string.text
var action = Fn.new { System.print("not called") }
System.print(action) //> <fn>
System.print("[%(action)] %([action])") //> [<fn>] [<fn>]
