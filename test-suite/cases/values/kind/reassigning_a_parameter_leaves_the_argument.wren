//@ rule: values.kind.shared
var swap = Fn.new {|list|
  list.add("seen")
  list = []
  list.add("unseen")
}
var notes = []
swap.call(notes)
System.print(notes) //> [seen]
