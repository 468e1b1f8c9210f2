//@ rule: string.slice.empty-at-end
var blank = ""
var copies = [0..-1, 0...0].map {|whole| "<%(blank[whole])>" }
System.print(copies.join(" ")) //> <> <>
