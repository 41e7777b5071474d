C     X3.9-1978 15.9.2: (0.0,1.0) is right, not (0.0,0.0)
      COMPLEX W, Z, V, Z1
      V = (0.0,0.0)
      W = (0.0,1.0)
      Z = W
      CALL Z8S(Z,CMPLX(Z),V,Z1)
      PRINT *, Z1
      IF (Z1.NE.(0.0,1.0)) STOP 1
      END
      SUBROUTINE Z8S(V,E,N,R)
      COMPLEX V, N, R, E
      V = N
      R = E
      END
