C     case-format: 1
C     clause: 15.9.2
C     dialect: f77
      COMPLEX W, Z, V, Z1
      W = (2.1474835E9,2.4414063E-4)
      V = (2.1474835E9,2.4414065E-4)
      Z = W
      CALL Z8S(Z,CMPLX(Z),V,Z1)
      PRINT *, Z1
      END
      SUBROUTINE Z8S(V,E,N,R)
      COMPLEX V, N, R, E
      V = N
      R = E
      END
