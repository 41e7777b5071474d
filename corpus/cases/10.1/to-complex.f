C     clause: 10.1
C     Any other number becomes the real part, and the imaginary part is
C     set to zero.
      DOUBLE PRECISION D
      COMPLEX C, C1, C2, C3, C4
      I = 7
      X = -2.5
      D = 0.1D0
      C = (3.5,8.0)
      C1 = C
      C1 = I
      C2 = X
      C3 = D
      C4 = C
C     expect: COMPLEX*8 (7.0,0.0)
      PRINT *, C1
C     expect: COMPLEX*8 (-2.5,0.0)
      PRINT *, C2
C     expect: COMPLEX*8 (0.1,0.0)
      PRINT *, C3
C     expect: COMPLEX*8 (3.5,8.0)
      PRINT *, C4
      END
