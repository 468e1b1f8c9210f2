//@ rule: sequence.take.elements, sequence.skip.elements
var letters = ["a", "b", "c", "d", "e", "f", "g"]
var pages = (0..3).map {|page| letters.skip(page * 3).take(3).join() }
System.print(pages.join("|")) //> abc|def|g|
