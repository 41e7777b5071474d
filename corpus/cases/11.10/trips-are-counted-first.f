C     clause: 11.10
C     To change a limit within the loop changes nothing.
      N = 3
      K = 0
      DO 10 I = 1, N
         N = N - 1
         K = K + I
   10 CONTINUE
C     expect: INTEGER*4 6
      PRINT *, K
      END
