//@ rule: control.continue.scopes
var readers = []
while (readers.count < 3) {
  var size = readers.count
  readers.add(Fn.new { size })
  continue
}
for (read in readers) System.print(read.call())
//> 0
//> 1
//> 2
