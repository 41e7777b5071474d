C     clause: 5.7.1
C     A bound that is left out is the first or the last position. Array
C     elements have substrings too.
      CHARACTER S*6, A(2)*3
      DATA A /'UVW', 'XYZ'/
      S = 'ABCDEF'
      I = 2
      J = 4
C     expect: CHARACTER*3 'BCD'
      PRINT *, S(I:J)
C     expect: CHARACTER*4 'ABCD'
      PRINT *, S(:J)
C     expect: CHARACTER*3 'DEF'
      PRINT *, S(J:)
C     expect: CHARACTER*6 'ABCDEF'
      PRINT *, S(:)
C     expect: CHARACTER*1 'A'
      PRINT *, S(1:1)
C     expect: CHARACTER*1 'F'
      PRINT *, S(6:6)
C     expect: CHARACTER*2 'YZ'
      PRINT *, A(I)(I:)
C     expect: CHARACTER*2 'UV'
      PRINT *, A(1)(:I)
C     expect: INTEGER*4 3
      PRINT *, LEN(S(I:J))
      END
