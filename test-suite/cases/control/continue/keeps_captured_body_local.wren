//@ rule: control.continue.scopes
var readers = []
while (readers.count < 3) {
  var size = readers.count
  readers.add(Fn.new { size })
  continue
}
System.print(readers.map {|read| read.call() }.toList) //> [0, 1, 2]
