C     clause: 6.1.5
C     An integer quotient is cut towards zero, whatever the signs.
      I = 8
      J = 3
      K = -7
      M = -2147483647
C     expect: INTEGER*4 2
      PRINT *, I/J
C     expect: INTEGER*4 -2
      PRINT *, (-I)/J
C     expect: INTEGER*4 -2
      PRINT *, I/(-J)
C     expect: INTEGER*4 2
      PRINT *, (-I)/(-J)
C     expect: INTEGER*4 0
      PRINT *, J/I
C     expect: INTEGER*4 0
      PRINT *, (-J)/I
C     expect: INTEGER*4 0
      PRINT *, 0/J
C     A shift would round these downwards.
C     expect: INTEGER*4 -3
      PRINT *, K/2
C     expect: INTEGER*4 0
      PRINT *, K/8
C     expect: INTEGER*4 -1073741823
      PRINT *, M/2
C     expect: INTEGER*4 2147483647
      PRINT *, M/(-1)
      END
