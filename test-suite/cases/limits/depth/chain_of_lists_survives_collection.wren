//@ rule: limits.depth.data
// The link is not the last element, so that following it is not a tail call.
var head = null
for (i in 1..200000) head = [head, 1]
System.gc()
var links = 0
var at = head
while (at) {
  links = links + at[1]
  at = at[0]
}
System.print(links) //> 200000
head = null
System.gc()
System.print("freed") //> freed
