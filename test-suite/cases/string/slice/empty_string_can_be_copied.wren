//@ rule: string.slice.empty-at-end
var blank = ""
var copies = [0..-1, 0...0].map {|whole| "<%(blank[whole])>" }
for (element in copies) System.print(element)
//> <>
//> <>
