//@ rule: modules.failure.compile-error, modules.failure.catchable
// However a compilation stops, it leaves nothing behind that harms the next one.
var failures = 0
var attempt = Fn.new {|load|
  if (Fiber.new(load).try() is String) failures = failures + 1
}
attempt.call(Fn.new {
  import "./open_string"
})
attempt.call(Fn.new {
  import "./open_comment"
})
attempt.call(Fn.new {
  import "./stray_byte"
})
attempt.call(Fn.new {
  import "./bad_escape"
})
attempt.call(Fn.new {
  import "./missing_operand"
})
attempt.call(Fn.new {
  import "./undefined_name"
})
attempt.call(Fn.new {
  import "./duplicate_name"
})
attempt.call(Fn.new {
  import "./loose_break"
})
attempt.call(Fn.new {
  import "./loose_this"
})
attempt.call(Fn.new {
  import "./loose_field"
})
attempt.call(Fn.new {
  import "./duplicate_method"
})
attempt.call(Fn.new {
  import "./open_class"
})
System.gc()
System.print(failures) //> 12
