C     clause: 15.4.1, 15.4.2
C     A dummy argument is local to its statement. Other variables are
C     read at the time of the reference, and earlier statement functions
C     may be used.
      F(X) = X*Y
      G(X,K) = F(X+1.0)**K
      H() = Y+1.0
      X = 100.0
      Y = 2.0
C     expect: REAL*4 6.0
      PRINT *, F(3.0)
C     expect: REAL*4 9.0
      PRINT *, G(0.5,2)
C     expect: REAL*4 400.0
      PRINT *, F(F(X))
C     expect: REAL*4 3.0
      PRINT *, H()
      Y = 5.0
C     expect: REAL*4 15.0
      PRINT *, F(3.0)
C     expect: REAL*4 100.0
      PRINT *, X
      END
