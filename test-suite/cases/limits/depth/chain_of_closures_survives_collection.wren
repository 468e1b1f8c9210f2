//@ rule: limits.depth.data
var wrap = Fn.new {|inner| Fn.new { inner } }
var head = null
for (i in 1..200000) head = wrap.call(head)
System.gc()
var links = 0
var at = head
while (at) {
  at = at.call()
  links = links + 1
}
System.print(links) //> 200000
head = null
System.gc()
System.print("freed") //> freed
