//@ rule: limits.depth.data
var head = null
for (i in 1..100000) head = {0: head}
System.gc()
var links = 0
var at = head
while (at) {
  at = at[0]
  links = links + 1
}
System.print(links) //> 100000
head = null
System.gc()
System.print("freed") //> freed
