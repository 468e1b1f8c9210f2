//@ rule: classes.metaclass.direct
class Boot {
  construct new() {}
}
var link = Boot.new()
for (step in 1..4) System.print(link = link.type)
//> Boot
//> Boot metaclass
//> Class
//> Class
