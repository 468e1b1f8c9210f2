//@ rule: limits.size.unlimited
var double = Fn.new {|n|
  if (n == 0) {
    return 0
  } else if (n == 1) {
    return 2
  } else if (n == 2) {
    return 4
  } else if (n == 3) {
    return 6
  } else if (n == 4) {
    return 8
  } else if (n == 5) {
    return 10
  } else if (n == 6) {
    return 12
  } else if (n == 7) {
    return 14
  } else if (n == 8) {
    return 16
  } else if (n == 9) {
    return 18
  } else if (n == 10) {
    return 20
  } else if (n == 11) {
    return 22
  } else if (n == 12) {
    return 24
  } else if (n == 13) {
    return 26
  } else if (n == 14) {
    return 28
  } else if (n == 15) {
    return 30
  } else if (n == 16) {
    return 32
  } else if (n == 17) {
    return 34
  } else if (n == 18) {
    return 36
  } else if (n == 19) {
    return 38
  } else if (n == 20) {
    return 40
  } else if (n == 21) {
    return 42
  } else if (n == 22) {
    return 44
  } else if (n == 23) {
    return 46
  } else if (n == 24) {
    return 48
  } else if (n == 25) {
    return 50
  } else if (n == 26) {
    return 52
  } else if (n == 27) {
    return 54
  } else if (n == 28) {
    return 56
  } else if (n == 29) {
    return 58
  } else if (n == 30) {
    return 60
  } else if (n == 31) {
    return 62
  } else if (n == 32) {
    return 64
  } else if (n == 33) {
    return 66
  } else if (n == 34) {
    return 68
  } else if (n == 35) {
    return 70
  } else if (n == 36) {
    return 72
  } else if (n == 37) {
    return 74
  } else if (n == 38) {
    return 76
  } else if (n == 39) {
    return 78
  } else if (n == 40) {
    return 80
  } else if (n == 41) {
    return 82
  } else if (n == 42) {
    return 84
  } else if (n == 43) {
    return 86
  } else if (n == 44) {
    return 88
  } else if (n == 45) {
    return 90
  } else if (n == 46) {
    return 92
  } else if (n == 47) {
    return 94
  } else if (n == 48) {
    return 96
  } else if (n == 49) {
    return 98
  } else if (n == 50) {
    return 100
  } else if (n == 51) {
    return 102
  } else if (n == 52) {
    return 104
  } else if (n == 53) {
    return 106
  } else if (n == 54) {
    return 108
  } else if (n == 55) {
    return 110
  } else if (n == 56) {
    return 112
  } else if (n == 57) {
    return 114
  } else if (n == 58) {
    return 116
  } else if (n == 59) {
    return 118
  } else if (n == 60) {
    return 120
  } else if (n == 61) {
    return 122
  } else if (n == 62) {
    return 124
  } else if (n == 63) {
    return 126
  } else if (n == 64) {
    return 128
  } else if (n == 65) {
    return 130
  } else if (n == 66) {
    return 132
  } else if (n == 67) {
    return 134
  } else if (n == 68) {
    return 136
  } else if (n == 69) {
    return 138
  } else if (n == 70) {
    return 140
  } else if (n == 71) {
    return 142
  } else if (n == 72) {
    return 144
  } else if (n == 73) {
    return 146
  } else if (n == 74) {
    return 148
  } else if (n == 75) {
    return 150
  } else if (n == 76) {
    return 152
  } else if (n == 77) {
    return 154
  } else if (n == 78) {
    return 156
  } else if (n == 79) {
    return 158
  } else if (n == 80) {
    return 160
  } else if (n == 81) {
    return 162
  } else if (n == 82) {
    return 164
  } else if (n == 83) {
    return 166
  } else if (n == 84) {
    return 168
  } else if (n == 85) {
    return 170
  } else if (n == 86) {
    return 172
  } else if (n == 87) {
    return 174
  } else if (n == 88) {
    return 176
  } else if (n == 89) {
    return 178
  } else if (n == 90) {
    return 180
  } else if (n == 91) {
    return 182
  } else if (n == 92) {
    return 184
  } else if (n == 93) {
    return 186
  } else if (n == 94) {
    return 188
  } else if (n == 95) {
    return 190
  } else if (n == 96) {
    return 192
  } else if (n == 97) {
    return 194
  } else if (n == 98) {
    return 196
  } else if (n == 99) {
    return 198
  } else if (n == 100) {
    return 200
  }
}
System.print([1, 100, 101].map(double).toList) //> [2, 200, null]
