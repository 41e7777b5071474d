C     clause: 6.6
C     A function may define an argument that appears nowhere else in the
C     statement.
      X = 1.5
      Y = 2.0*G(X)
C     expect: REAL*4 2.5
      PRINT *, X
C     expect: REAL*4 5.0
      PRINT *, Y
      END
      FUNCTION G(A)
      A = A+1.0
      G = A
      END
