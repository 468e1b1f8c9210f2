// Strings: building, splitting, walking and counting the words of many short lines.
var syllables = "ka lo mi nu pé ra si to".split(" ")
var state = 7
var counts = {}
var vowels = 0
for (number in 1..12000) {
  var words = []
  for (i in 1..10) {
    state = state * 75 % 65537
    words.add("%(syllables[state % 8])%(syllables[(state >> 3) % 8])%(state % 50)")
  }
  var line = words.join(" ").replace("ka", "ga")
  for (word in line.split(" ")) counts[word] = (counts[word] || 0) + 1
  vowels = vowels + line.count {|letter| "aeéiou".contains(letter) }
}
System.print([counts.count, vowels])
