//@ rule: attributes.runtime.self, attributes.syntax.key, attributes.syntax.group
#!constructor = constructor
#!prototype = prototype
#!valueOf = valueOf
#!toString = toString
#!hasOwnProperty = hasOwnProperty
#!length = length
#!default = default
#!new = new
#!self = self
#!end = end
#!nil = nil
#!None = None
#!constructor(constructor = "constructor")
#!prototype(prototype = "prototype")
#!valueOf(valueOf = "valueOf")
#!toString(toString = "toString")
#!hasOwnProperty(hasOwnProperty = "hasOwnProperty")
#!length(length = "length")
#!default(default = "default")
#!new(new = "new")
#!self(self = "self")
#!end(end = "end")
#!nil(nil = "nil")
#!None(None = "None")
class Tagged {}

var groups = Tagged.attributes.self
System.print(groups.count) //> 13
System.print(groups[null].count) //> 12
for (key in groups[null].keys) {
  if (groups[null][key].join() != key || groups[key][key].join() != key) System.print(key)
}
