//@ rule: values.interpolation.order
var form = Fiber.new { "%(Fiber.yield("name?")) of %(Fiber.yield("port?"))" }
System.print(form.call()) //> name?
System.print(form.call("Ada")) //> port?
System.print(form.call("Hull")) //> Ada of Hull
