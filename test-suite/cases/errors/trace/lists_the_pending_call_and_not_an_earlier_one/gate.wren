//@ module
var Admit = Fn.new {|age| age < 18 && Fiber.abort("Too young.") }
