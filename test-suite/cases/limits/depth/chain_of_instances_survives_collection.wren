//@ rule: limits.depth.data
class Link {
  construct new(next) { _next = next }
  next { _next }
}
var head = null
for (i in 1..400000) head = Link.new(head)
System.gc()
var links = 0
var at = head
while (at) {
  at = at.next
  links = links + 1
}
System.print(links) //> 400000
head = null
System.gc()
System.print("freed") //> freed
