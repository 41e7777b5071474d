C     clause: 6.6.2
C     An argument is evaluated before the function that takes it.
C     Functions side by side may go in either order.
      X = 3.0
C     expect: REAL*4 10.0
      PRINT *, F(G(X))
C     expect: REAL*4 16.0
      PRINT *, G(F(X))
C     expect: REAL*4 -5.0
      PRINT *, F(X)-G(X)
      END
      FUNCTION F(A)
      F = A+1.0
      END
      FUNCTION G(A)
      G = A*A
      END
