C     clause: 6.1.5
C     The mean of two integers keeps its half only with a real divisor.
      I = 3
      J = 4
C     expect: INTEGER*4 3
      PRINT *, (I+J)/2
C     expect: REAL*4 3.5
      PRINT *, (I+J)/2.0
      END
