C     case-format: 1
C     clause: 15.9.2
C     dialect: f77
      Y = 0.25
      A = 0.25000003
      X = Y
      CALL X4S(X,-(-X),A,B)
      PRINT *, B
      END
      SUBROUTINE X4S(V,E,N,R)
      REAL N
      V = N
      R = E
      END
