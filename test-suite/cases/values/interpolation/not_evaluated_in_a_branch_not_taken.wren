//@ rule: values.interpolation.scope
var shown = true ? "plain" : "%(Fiber.abort("Evaluated."))"
System.print(shown) //> plain
