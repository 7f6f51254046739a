! Integrates DFLUX over upright columns of metal, by the midpoint rule, and prints the power and its centre along the weld.
! Input: the time, and the model's length unit in a metre; then lines of y, width, bottom and top, in metres.
! With the argument "turned", the model's axes are (up, travel, across) and its origin is moved.
program columns
  implicit none
  double precision :: flux(2), time(2), point(3), unit, y, width, bottom, top, x, z, dz, power, moment
  double precision, parameter :: dx = 2d-4
  integer :: i, k, layers, status
  character(len=80) :: mode, label = 'BFNU'

  call get_command_argument(1, mode)
  read (*, *) time(2), unit
  time(1) = 0
  power = 0
  moment = 0
  do
    read (*, *, iostat=status) y, width, bottom, top
    if (status /= 0) exit
    layers = ceiling((top - bottom) / 2d-4)
    dz = (top - bottom) / layers
    do k = 1, layers
      z = bottom + (k - 0.5d0) * dz
      do i = -400, 700
        x = i * dx
        point = [x, y, z] * unit
        if (mode == 'turned') point = [z, x, y] * unit + [10, 20, 30]
        call dflux(flux, 0d0, 1, 1, time, 1, 1, point, 1, 0d0, 0d0, label)
        power = power + flux(1) * dx * width * dz * unit**3
        moment = moment + x * flux(1) * dx * width * dz * unit**3
      end do
    end do
  end do
  print *, power, moment / max(power, 1d-30)
end program
