C     clause: 11.10
C     The variable is stepped after the last trip too. If there is no
C     trip, it keeps its first value.
      DO 10 M = 7, 20, 4
   10 CONTINUE
      DO 20 N = 9, 2
   20 CONTINUE
C     expect: INTEGER*4 23
C     expect: INTEGER*4 9
      PRINT *, M, N
      END
