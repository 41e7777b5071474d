C     clause: 10.1
C     A value assigned to an INTEGER is cut towards zero. Of a complex
C     value only the real part counts.
      DOUBLE PRECISION D
      COMPLEX C
      I = 7
      X = -2.9
      D = 2147483647.9D0
      C = (3.9,8.0)
      K1 = I
      K2 = X
      K3 = D
      K4 = C
      K5 = X/3
C     expect: INTEGER*4 7
      PRINT *, K1
C     expect: INTEGER*4 -2
      PRINT *, K2
C     expect: INTEGER*4 2147483647
      PRINT *, K3
C     expect: INTEGER*4 3
      PRINT *, K4
C     expect: INTEGER*4 0
      PRINT *, K5
      END
