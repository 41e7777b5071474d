C     X3.9-1978 15.9.2: 0.25 is right, not 0.25000003
      A = 0.25000003
      Y = 0.25
      X = Y
      CALL X4S(X,-(-X),A,B)
      PRINT *, B
      IF (B.NE.0.25) CALL EXIT(1)
      END
      SUBROUTINE X4S(V,E,N,R)
      REAL N
      V = N
      R = E
      END
