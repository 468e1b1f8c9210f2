//@ rule: functions.arguments.too-few, fibers.call.finish
var widest = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| "ran" }
var attempt = Fn.new {|action| System.write(Fiber.new(action).try() == "ran" ? "+" : "-") }
attempt.call { widest.call() }
attempt.call { widest.call(1) }
attempt.call { widest.call(1, 2) }
attempt.call { widest.call(1, 2, 3) }
attempt.call { widest.call(1, 2, 3, 4) }
attempt.call { widest.call(1, 2, 3, 4, 5) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) }
attempt.call { widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16) }
System.print() //> ----------------+
