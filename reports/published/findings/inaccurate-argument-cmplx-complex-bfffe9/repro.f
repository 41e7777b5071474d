C     X3.9-1978 15.9.2: inaccurate
      COMPLEX W, Z, V, Z1
      V = (2.1474835E9,2.4414065E-4)
      W = (2.1474835E9,2.4414063E-4)
      Z = W
      CALL Z8S(Z,CMPLX(Z),V,Z1)
      PRINT *, Z1
      IF (Z1.NE.(2.1474835E9,2.4414063E-4)) STOP 1
      END
      SUBROUTINE Z8S(V,E,N,R)
      COMPLEX V, N, R, E
      V = N
      R = E
      END
