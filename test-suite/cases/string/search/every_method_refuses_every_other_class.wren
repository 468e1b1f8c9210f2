//@ rule: string.search.argument-type
// Each line counts how many of the seven arguments one method refuses.
var arguments = [null, false, 97, ["a"], {}, 0..0, String]
var searches = [
  Fn.new {|x| "a".contains(x) }, Fn.new {|x| "a".startsWith(x) }, Fn.new {|x| "a".endsWith(x) },
  Fn.new {|x| "a".indexOf(x) }, Fn.new {|x| "a".indexOf(x, 0) }
]
for (search in searches) {
  System.print(arguments.count {|argument|
    var fiber = Fiber.new { search.call(argument) }
    fiber.try()
    return fiber.error != null
  })
}
//> 7
//> 7
//> 7
//> 7
//> 7
